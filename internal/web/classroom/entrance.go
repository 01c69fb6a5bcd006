package classroom

import (
	"net/http"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/store"
)

// cookieLife is about a semester.
const cookieLife = 180 * 24 * time.Hour

// openLink trades a link for a cookie, and moves on so that the token does not stay in the address bar. It changes
// nothing on the server, so a mail scanner that has opened the link first has spoiled nothing.
func openLink(v *visit) error {
	if err := v.identify(course.Credentials{Token: v.PathValue("token")}, store.StudentRole); err != nil {
		return err
	}
	v.setCookie(v.visitor.Role, v.visitor.Cookie, int(cookieLife.Seconds()))
	return goHome(v)
}

// setCookie uses SameSite=Lax, since with Strict a browser would withhold the cookie on the way from a mail's link.
func (v *visit) setCookie(role store.Role, value string, seconds int) {
	http.SetCookie(v.w, &http.Cookie{
		Name:     cookieName(role),
		Value:    value,
		Path:     v.path(),
		MaxAge:   seconds,
		HttpOnly: true,
		Secure:   v.address.Scheme == "https",
		SameSite: http.SameSiteLaxMode,
	})
}

func goHome(v *visit) error {
	if v.visitor.Role == store.StaffRole {
		return v.redirect("staff")
	}
	return v.redirect("assignments")
}

// leave signs a shared computer out. The links go on working.
func leave(v *visit) error {
	v.setCookie(store.StudentRole, "", -1)
	v.setCookie(store.StaffRole, "", -1)
	return v.sendNotice(http.StatusOK, "server-left")
}
