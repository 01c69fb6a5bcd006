package relay

import (
	"crypto/tls"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/textproto"
	"strconv"
	"strings"

	"lookahead/internal/kit/email"
)

// stage is a part of the conversation, with what it means if the server refuses there, or does not reply.
type stage struct{ refusal, silence email.Problem }

var (
	dialling             = stage{refusal: email.Unreachable, silence: email.Unreachable}
	greeting             = stage{refusal: email.ServerRefused, silence: email.NoGreeting}
	encrypting           = stage{refusal: email.NoTLS, silence: email.NoTLS}
	loggingIn            = stage{refusal: email.LoginRefused, silence: email.Unreachable}
	namingSender         = stage{refusal: email.ServerRefused, silence: email.Unreachable}
	sendingMessage       = stage{refusal: email.RecipientRefused, silence: email.Interrupted}
	awaitingConfirmation = stage{refusal: email.RecipientRefused, silence: email.Unconfirmed}
)

// The replies that mean the same at any stage, from RFC 5321 and RFC 4954.
const (
	firstTemporaryCode = 400
	closingCode        = 421
	firstPermanentCode = 500
	loginRequiredCode  = 530
)

// fail says what an error means. It hangs up unless the connection is fit for the next message.
func (r *Relay) fail(at stage, err error) *email.Failure {
	var failure email.Failure
	reply, isReply := errors.AsType[*textproto.Error](err)
	if isReply && reply.Code >= firstTemporaryCode {
		failure = refusal(at, reply)
	} else {
		failure = r.breakdown(at, err)
	}
	failure.Detail = r.settings.withoutPassword(failure.Detail)
	if failure.Problem != email.RecipientRefused {
		r.hangUp()
	}
	return &failure
}

func refusal(at stage, reply *textproto.Error) email.Failure {
	failure := email.Failure{
		Problem:     at.refusal,
		IsTemporary: reply.Code < firstPermanentCode,
		Detail:      fmt.Sprintf("%d %s", reply.Code, reply.Msg),
	}
	switch reply.Code {
	case closingCode:
		failure.Problem = email.ServerRefused
	case loginRequiredCode:
		failure.Problem = email.LoginRefused
	}
	return failure
}

// breakdown is a failure for which the server gave no reason.
func (r *Relay) breakdown(at stage, err error) email.Failure {
	if unverified, found := errors.AsType[*tls.CertificateVerificationError](err); found {
		return email.Failure{Problem: email.Untrusted, Detail: unverified.Err.Error()}
	}
	failure := email.Failure{Problem: at.silence, Detail: err.Error()}
	failure.IsTemporary = r.hasConnected && failure.Problem != email.Unconfirmed
	if errors.Is(err, io.EOF) {
		failure.Detail = "the server closed the connection"
	}
	return failure
}

// withoutPassword hides the password, in each form in which a server that repeats a command could give it back.
func (s Settings) withoutPassword(text string) string {
	if s.Password == "" {
		return text
	}
	encode := func(plain string) string { return base64.RawStdEncoding.EncodeToString([]byte(plain)) }
	quoted := strconv.Quote(s.Password)
	forms := []string{encode("\x00" + s.User + "\x00" + s.Password), encode(s.Password), quoted[1 : len(quoted)-1]}
	for _, form := range append(forms, s.Password) {
		text = strings.ReplaceAll(text, form, "***")
	}
	return text
}
