package course

import (
	"context"
	"errors"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/email"
)

// This file takes a mailing through the class, and again through those whom the server has put off.

// MailStatus is what became of one student's message.
type MailStatus string

// The statuses.
const (
	MailSent        MailStatus = "sent"
	MailWouldSend   MailStatus = "would-send"
	MailAlreadySent MailStatus = "already-sent"
	// MailNothing is for a student who has no report.
	MailNothing MailStatus = "nothing-to-send"

	MailNoAddress     MailStatus = "no-address"
	MailBadAddress    MailStatus = "bad-address"
	MailSharedAddress MailStatus = "shared-address"
	// MailDamaged means that the message could not be made.
	MailDamaged MailStatus = "damaged"
	// MailRefused is for good, and MailDeferred for now.
	MailRefused  MailStatus = "refused"
	MailDeferred MailStatus = "deferred"
	// MailUnknown means that it may have arrived.
	MailUnknown MailStatus = "unknown"
	// MailNotSent means that the run stopped first.
	MailNotSent MailStatus = "not-sent"
)

// IsTrouble reports whether the student may lack something that they should have got.
func (s MailStatus) IsTrouble() bool {
	return s != MailSent && s != MailWouldSend && s != MailAlreadySent && s != MailNothing
}

// MailOutcome is what became of one student's message.
type MailOutcome struct {
	Student assignment.Student
	Status  MailStatus
	// Detail is the server's reply, or the system's error; or "". It has no token.
	Detail string
	// SharedWith lists the other students who have the address.
	SharedWith []string
}

// Delivery says how to send a mailing.
type Delivery struct {
	Sender email.Sender
	// Gap is the least time from one message to the next.
	Gap time.Duration
	// Pauses are those before each further try at what the server has put off. They start again from the first
	// whenever a try gets something through.
	Pauses []time.Duration
	// Pausing is told of each of those, with how many students are left and why. It may be nil.
	Pausing func(pause time.Duration, left int, reason string)
}

// ErrNoConfirmations stops a mailing through a server that takes message after message without a reply.
var ErrNoConfirmations = errors.New("the server confirms no messages")

// mostUnconfirmed is how many in a row it takes. Each is a student whom the instructor may have to ask.
const mostUnconfirmed = 3

// mailer is the state of Send and Rehearse.
type mailer struct {
	*MailPlan
	delivery Delivery
	tell     func(MailOutcome) error

	// waiting has the students who have no final outcome yet, each with the one that they get if the run ends now.
	waiting []MailOutcome
	// hasBegun means that this run has recorded a message.
	hasBegun          bool
	lastOffer         time.Time
	sent              int
	unconfirmedInARow int
}

func (m *mailer) isRehearsal() bool { return m.delivery.Sender == nil }

// Rehearse tells what Send would do for each student. It changes nothing.
func (p *MailPlan) Rehearse(ctx context.Context, tell func(MailOutcome) error) error {
	return p.Send(ctx, Delivery{}, tell)
}

// Send mails whoever lacks their message, and tells of every student once, even if it stops early. It may stop with
// an *email.Failure that concerns everybody, with ErrNoConfirmations, or as PlanMail does. If ctx is cancelled, a
// message that is on its way is still finished and recorded.
func (p *MailPlan) Send(ctx context.Context, delivery Delivery, tell func(MailOutcome) error) error {
	m := &mailer{MailPlan: p, delivery: delivery, tell: tell}
	for _, student := range p.students {
		m.waiting = append(m.waiting, MailOutcome{Student: student, Status: MailNotSent})
	}
	stop := m.tryUntilDone(ctx)
	for _, outcome := range m.waiting {
		if outcome.Status == MailNotSent {
			outcome = m.untried(ctx, outcome)
		}
		if err := tell(outcome); err != nil {
			return errors.Join(stop, err)
		}
	}
	return stop
}

// untried is the outcome for a student whom a run did not reach, who may well have their message from an earlier one.
func (m *mailer) untried(ctx context.Context, notSent MailOutcome) MailOutcome {
	rehearsal := &mailer{MailPlan: m.MailPlan}
	outcome, err := rehearsal.mail(context.WithoutCancel(ctx), notSent.Student)
	if err != nil || outcome.Status == MailWouldSend {
		return notSent
	}
	return outcome
}

func (m *mailer) tryUntilDone(ctx context.Context) error {
	pauses := m.delivery.Pauses
	for {
		sentBefore := m.sent
		err := m.tryWaiting(ctx)
		failure, isFailure := errors.AsType[*email.Failure](err)
		isServerBusy := isFailure && failure.IsTemporary
		if err != nil && !isServerBusy {
			return err
		}
		if m.sent > sentBefore {
			pauses = m.delivery.Pauses
		}
		if len(m.waiting) == 0 || len(pauses) == 0 {
			return err
		}
		if m.delivery.Pausing != nil {
			m.delivery.Pausing(pauses[0], len(m.waiting), m.waiting[len(m.waiting)-1].Detail)
		}
		if err := sleep(ctx, pauses[0]); err != nil {
			return err
		}
		pauses = pauses[1:]
	}
}

// tryWaiting tries each waiting student once, until something fails that concerns them all. Whoever is put off goes
// to the end of the queue, so that one address cannot hold up the class.
func (m *mailer) tryWaiting(ctx context.Context) error {
	for range len(m.waiting) {
		outcome, err := m.mail(ctx, m.waiting[0].Student)
		m.waiting = m.waiting[1:]
		if outcome.Status == MailDeferred || outcome.Status == MailNotSent {
			m.waiting = append(m.waiting, outcome)
		} else {
			err = errors.Join(err, m.tell(outcome))
		}
		if err != nil {
			return err
		}
		if m.unconfirmedInARow == mostUnconfirmed {
			return ErrNoConfirmations
		}
	}
	return nil
}

// sleep waits, unless ctx is cancelled.
func sleep(ctx context.Context, duration time.Duration) error {
	select {
	case <-time.After(duration):
	case <-ctx.Done():
	}
	return ctx.Err()
}
