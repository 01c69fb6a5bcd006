package cli

import "net/url"

// CheckAddress refuses a flag's value unless it is empty or the address of a web site, to which paths can be added.
func CheckAddress(flag, address string) error {
	if address == "" {
		return nil
	}
	parsed, err := url.Parse(address)
	if err == nil {
		isWeb := parsed.Scheme == "http" || parsed.Scheme == "https"
		endsInPath := parsed.RawQuery == "" && parsed.Fragment == ""
		if isWeb && parsed.Host != "" && endsInPath {
			return nil
		}
	}
	return Usagef("%s takes an address such as https://grammars.example.edu, not %q", flag, address)
}
