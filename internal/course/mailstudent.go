package course

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/email"
	"lookahead/internal/store"
)

// This file mails one student, at most once. The steps are:
//
//  1. Read the last message to them, and write the letter. If they have had it, stop.
//  2. Offer their address to the server. Nothing can arrive yet.
//  3. Claim the message in the database, unless another run has done so since step 1.
//  4. Deliver it, and record what the server replied.
//
// A run that is killed in step 4 leaves its claim, which later runs report as a message of unknown fate.

// errOvertaken says that a letter is out of date: another run has claimed it, or the terms have changed.
var errOvertaken = errors.New("overtaken")

// A claim is taken for that of a run which is still at work until it is this old. A server replies much sooner as a
// rule; if not, the message is reported as of unknown fate, which is then true.
const (
	claimLifetime = 5 * time.Second
	claimPoll     = 50 * time.Millisecond
)

// dispatch is a student's message on its way through the steps.
type dispatch struct {
	MailOutcome
	terms  MailTerms
	last   store.Mailing
	letter letter
	to     email.Address
}

// mail gives a student's outcome. An error stops the class's mailing too, and comes with a valid outcome.
func (m *mailer) mail(ctx context.Context, student assignment.Student) (MailOutcome, error) {
	for {
		d := &dispatch{MailOutcome: MailOutcome{Student: student, Status: MailNotSent}}
		err := m.takeSteps(ctx, d)
		if !errors.Is(err, errOvertaken) {
			return d.MailOutcome, err
		}
	}
}

func (m *mailer) takeSteps(ctx context.Context, d *dispatch) error {
	if err := m.readLast(ctx, d); err != nil {
		return err
	}
	var worded email.Message
	err := guarded(func() (err error) {
		d.letter, err = m.letterTo(ctx, d.Student.ID, d.terms)
		if err != nil {
			return err
		}
		d.Student = d.letter.paper.Student
		if m.isDue(d) && !m.isRehearsal() {
			worded, err = d.letter.message(d.to)
		}
		return err
	})
	switch {
	case err != nil:
		return d.noteUnwritten(err)
	case d.Status != MailNotSent:
		return nil
	case m.isRehearsal():
		d.Status = MailWouldSend
		return nil
	}
	return m.send(ctx, d, worded)
}

// readLast reads the terms and the last message to the student. It waits for one that another run is delivering.
func (m *mailer) readLast(ctx context.Context, d *dispatch) error {
	for {
		err := m.course.DB.View(ctx, func(tx *store.Tx) (err error) {
			d.terms, err = m.readTerms(tx)
			if err != nil {
				return err
			}
			d.last, err = m.lastMailing(tx, d.Student.ID)
			return err
		})
		isOnItsWay := d.last.State == store.MailSending && time.Since(d.last.At).Abs() < claimLifetime
		if err != nil || !isOnItsWay || m.isRehearsal() {
			return err
		}
		if err := sleep(ctx, claimPoll); err != nil {
			return err
		}
	}
}

// noteUnwritten takes an error in writing a letter. It passes on one that is not about this student alone.
func (d *dispatch) noteUnwritten(err error) error {
	_, isDamaged := errors.AsType[*store.DamagedVariantError](err)
	_, isPanic := errors.AsType[*PanicError](err)
	switch {
	case errors.Is(err, errNoLetter):
		d.Status = MailNothing
	case isDamaged || isPanic:
		d.Status = MailDamaged
		d.Detail = err.Error()
	default:
		return err
	}
	return nil
}

// isDue reports whether the letter is to go, and sets its address. If it is not, the status says why.
func (m *mailer) isDue(d *dispatch) bool {
	to, err := email.ParseAddress(d.Student.Email)
	d.to = to
	isThisStudent := func(id string) bool { return id == d.Student.ID }
	d.SharedWith = slices.DeleteFunc(slices.Clone(m.owners[to.Mailbox()]), isThisStudent)
	switch {
	case strings.TrimSpace(d.Student.Email) == "":
		d.Status = MailNoAddress
	case err != nil:
		d.Status = MailBadAddress
	case len(d.SharedWith) > 0:
		d.Status = MailSharedAddress
	case d.last.Digest != d.letter.digest || d.last.Address != to.Mailbox() || m.isWantedAgain(d.last):
		return true
	case d.last.State == store.MailSent:
		d.Status = MailAlreadySent
	default:
		d.Status = MailUnknown
	}
	return false
}

func (m *mailer) isWantedAgain(last store.Mailing) bool {
	// A message that was on its way when the run was planned may have been confirmed since.
	isStillMeant := m.request.Again || last.State != store.MailSent
	return last.IsWantedAgain || m.repeats[last.ID] && isStillMeant
}

func (m *mailer) send(ctx context.Context, d *dispatch, worded email.Message) error {
	if err := sleep(ctx, m.delivery.Gap-time.Since(m.lastOffer)); err != nil {
		return err
	}
	m.lastOffer = time.Now()
	if err := m.delivery.Sender.Offer(ctx, d.to); err != nil {
		return d.noteFailure(err)
	}
	claim, err := m.claim(ctx, d)
	if err != nil {
		return err
	}
	stop := m.deliver(d, worded)
	if err := m.settle(context.WithoutCancel(ctx), claim, d.Status); err != nil {
		return err
	}
	return stop
}

// claim records that the message is about to go, and gives the record's id. It may fail with errOvertaken.
func (m *mailer) claim(ctx context.Context, d *dispatch) (id int64, err error) {
	err = m.course.DB.Update(ctx, func(tx *store.Tx) error {
		terms, err := m.readTerms(tx)
		if err != nil {
			return err
		}
		last, err := m.lastMailing(tx, d.Student.ID)
		if err != nil {
			return err
		}
		if terms != d.terms || last.ID != d.last.ID || last.State != d.last.State {
			return errOvertaken
		}
		id, err = tx.AddMailing(m.request.Assignment, store.Mailing{
			Student: d.Student.ID,
			What:    string(m.request.What),
			Level:   string(terms.Level),
			Address: d.to.Mailbox(),
			Digest:  d.letter.digest,
			State:   store.MailSending,
			At:      time.Now(),
			Actor:   m.course.Actor,
		})
		if err != nil || m.hasBegun {
			return err
		}
		return m.recordBeginning(tx, terms)
	})
	m.hasBegun = m.hasBegun || err == nil
	return id, err
}

// recordBeginning logs the run. It also stores the wish to send everything again, so that a plain run can finish
// this one. That waits for the first message, so that a run with a wrong password changes nothing.
func (m *mailer) recordBeginning(tx *store.Tx, terms MailTerms) error {
	event := "began to mail " + string(m.request.What)
	if terms.Level != "" {
		event += " with " + string(terms.Level)
	}
	if m.request.Again {
		event += " again"
		for id := range m.repeats {
			if err := tx.WantMailingAgain(id); err != nil {
				return err
			}
		}
	}
	return tx.AddChange(m.request.Assignment, Move{At: time.Now(), Actor: m.course.Actor, Event: event})
}

func (m *mailer) deliver(d *dispatch, worded email.Message) (stop error) {
	if err := m.delivery.Sender.Deliver(worded); err != nil {
		stop = d.noteFailure(err)
	} else {
		d.Status = MailSent
		m.sent++
	}
	if d.Status == MailUnknown {
		m.unconfirmedInARow++
	} else {
		m.unconfirmedInARow = 0
	}
	return stop
}

// settle replaces a claim by what became of its message.
func (m *mailer) settle(ctx context.Context, claim int64, status MailStatus) error {
	return m.course.DB.Update(ctx, func(tx *store.Tx) error {
		switch status {
		case MailSent:
			return tx.SetMailState(claim, store.MailSent)
		case MailUnknown:
			return tx.SetMailState(claim, store.MailUnknown)
		}
		return tx.DropMailing(claim)
	})
}

// noteFailure takes an error of the sender. It passes on one that is not about this student alone.
func (d *dispatch) noteFailure(err error) error {
	failure, isFailure := errors.AsType[*email.Failure](err)
	if !isFailure {
		return err
	}
	failure.Detail = withoutToken(failure.Detail, d.letter.token)
	d.Detail = failure.Detail
	switch {
	case failure.ConcernsAll():
		return failure
	case failure.Problem == email.Unconfirmed:
		d.Status = MailUnknown
	case failure.IsTemporary:
		d.Status = MailDeferred
	default:
		d.Status = MailRefused
	}
	return nil
}

// withoutToken hides a token in a server's reply. A spam filter may quote the link, in lower case or cut short.
func withoutToken(reply, token string) string {
	if token == "" {
		return reply
	}
	return regexp.MustCompile(`(?i)/link/\S+|`+regexp.QuoteMeta(token)).ReplaceAllString(reply, "***")
}
