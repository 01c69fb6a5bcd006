package classroom

import (
	"net"
	"net/http"
	"net/netip"
	"strings"
)

// This file has the guards that come before any route: against other sites, and against other names for this host.

// shield refuses what another site has made a browser send, and sets the headers of every answer.
func (s *server) shield(next http.Handler) http.Handler {
	sameOrigin := http.NewCrossOriginProtection()
	// A proxy may pass on its own Host, and the browser's Origin then differs from it.
	_ = sameOrigin.AddTrustedOrigin(s.address.Scheme + "://" + s.address.Host) // the address has been parsed
	protected := sameOrigin.Handler(s.withoutPrefix(next))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", contentPolicy(""))
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("X-Frame-Options", "DENY")
		header.Set("Referrer-Policy", "same-origin")
		header.Set("Cache-Control", "no-store")
		if !s.isOwnHost(r) {
			http.Error(w, "This server does not answer to that name. Start it with --url and its public address.",
				http.StatusForbidden)
			return
		}
		protected.ServeHTTP(w, r)
	})
}

// contentPolicy lets a page load only from this server, and run inline only the scripts that have the nonce.
func contentPolicy(nonce string) string {
	scripts := "'self'"
	if nonce != "" {
		scripts += " 'nonce-" + nonce + "'"
	}
	return "default-src 'none'; script-src " + scripts + "; style-src 'self' 'unsafe-inline'; connect-src 'self'; " +
		"form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
}

// isOwnHost reports whether a request names this server. Any other name may be an attacker's, which they have made
// to resolve here so that their page can read ours.
func (s *server) isOwnHost(r *http.Request) bool {
	host := hostOf(r.Host)
	if strings.EqualFold(host, s.address.Hostname()) || strings.EqualFold(host, "localhost") {
		return true
	}
	named, err := netip.ParseAddr(host)
	if err != nil {
		return false
	}
	local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
	return named.IsLoopback() || named.Unmap() == local.AddrPort().Addr().Unmap()
}

// hostOf takes the port, if there is one, from an address.
func hostOf(address string) string {
	if host, _, err := net.SplitHostPort(address); err == nil {
		return host
	}
	return strings.Trim(address, "[]")
}

// withoutPrefix takes the path of the public address off a request, unless a proxy has done so.
func (s *server) withoutPrefix(next http.Handler) http.Handler {
	prefix := s.address.Path
	stripped := http.StripPrefix(prefix, next)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case prefix != "" && r.URL.Path == prefix:
			http.Redirect(w, r, s.path(), http.StatusSeeOther)
		case strings.HasPrefix(r.URL.Path, prefix+"/"):
			stripped.ServeHTTP(w, r)
		default:
			next.ServeHTTP(w, r)
		}
	})
}
