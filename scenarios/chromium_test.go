package scenarios

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// tab is a page in a real headless Chromium, which a test uses as a student would.
type tab struct {
	desk
	ctx context.Context
}

// openBrowser starts a browser with an empty profile. The test fails if a script throws or the page loads anything.
func openBrowser(d desk) tab {
	path, err := exec.LookPath("chromium")
	if err != nil {
		d.Skip("chromium is not on PATH")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WindowSize(1280, 900),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 { // it will not start as root otherwise
		options = append(options, chromedp.NoSandbox)
	}
	const giveUp = 5 * time.Minute // only so that a missing element fails the test before go test does
	ctx, expire := context.WithTimeout(context.Background(), giveUp)
	ctx, kill := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	b, watched := tab{d, ctx}, make(chan struct{})
	b.do()
	// A headless window has no focus until the first key, and so would send no focus events.
	focus := emulation.SetFocusEmulationEnabledParams{Enabled: true}
	_, err = chromedp.Call(ctx, emulation.SetFocusEmulationEnabled, focus)
	d.check(err)
	console := chromedp.Console(ctx)
	go func() {
		defer close(watched)
		for m, err := range console {
			if err == nil && (m.IsException() || m.Source == "security") {
				d.Errorf("the page says: %s", m)
			}
		}
	}()
	d.Cleanup(func() { closeTab(); kill(); expire(); <-watched })
	return b
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	b.check(chromedp.Do(b.ctx, steps...))
}

func (b tab) open(file string) {
	b.Helper()
	b.do(chromedp.Navigate("file://" + filepath.ToSlash(b.path(file))))
}

// evaluate runs a function in the page, on arguments that are plain data.
func evaluate[T any](b tab, function string, args ...string) T {
	b.Helper()
	encoded, err := json.Marshal(append([]string{}, args...))
	b.check(err)
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](fmt.Sprintf("(%s)(...%s)", function, encoded), chromedp.EvalAwaitPromise))
	b.check(err)
	return value
}

// texts gives the text, or the value, of all that a selector finds.
func (b tab) texts(selector string) []string {
	b.Helper()
	return evaluate[[]string](b, `s => [...document.querySelectorAll(s)].map(e => e.matches("input, textarea") ? e.value : e.textContent)`, selector)
}

// await gives the text of an element, once it has some.
func (b tab) await(selector string) string {
	b.Helper()
	return evaluate[string](b, `async s => {
		while (!document.querySelector(s)?.textContent) await new Promise(wake => setTimeout(wake, 10));
		return document.querySelector(s).textContent;
	}`, selector)
}

// focus requires that there is such an element.
func (b tab) focus(selector string) {
	if b.Helper(); !evaluate[bool](b, `s => { const e = document.querySelector(s); e?.focus(); return document.activeElement === e }`, selector) {
		b.Fatalf("%s cannot take the focus", selector)
	}
}

// press uses a button or ticks a box by keyboard.
func (b tab) press(selector string) { b.Helper(); b.focus(selector); b.do(chromedp.KeyEvent(" ")) }

func (b tab) enter(text string) {
	b.Helper()
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: text})
	b.check(err)
}

// pressEnter is as a keyboard's. chromedp.KeyEvent also types a line break when a script has prevented that.
func (b tab) pressEnter() {
	b.Helper()
	key := input.DispatchKeyEventParams{Type: "keyDown", Key: "Enter", Code: "Enter", Text: "\r"}
	_, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, key)
	b.check(err)
}

func (b tab) fill(selector, text string) { b.Helper(); b.focus(selector); b.enter(text) }

func (b tab) save() string {
	b.Helper()
	return b.download("#save", "answers.yaml")
}

// download presses a button, and gives the path of the file that comes of it.
func (b tab) download(button, name string) string {
	b.Helper()
	folder, err := os.MkdirTemp(b.dir, "downloads")
	b.check(err)
	_, err = chromedp.CallBrowser(b.ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder})
	b.check(err)
	b.press(button)
	for path := filepath.Join(filepath.Base(folder), name); ; time.Sleep(10 * time.Millisecond) {
		if info, err := os.Stat(b.path(path)); err == nil && info.Size() > 0 {
			return path
		}
		b.check(b.ctx.Err())
	}
}

// choose gives the form a file.
func (b tab) choose(file string) {
	b.Helper()
	evaluate[bool](b, `() => !(document.querySelector(".actions p").textContent = "")`)
	b.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{b.path(file)}))
}

// load gives the form a file, agrees to replace any answers, and returns what the form says.
func (b tab) load(file string) string {
	b.Helper()
	b.choose(file)
	b.await("#replace, .actions p:not(:empty)")
	if len(b.texts("#replace")) > 0 {
		b.press("#replace")
	}
	return b.await(".actions p")
}

// faultsOfAccess lists what would fail somebody with a screen reader, weak sight or a phone.
const faultsOfAccess = `() => {
	const faults = [], shown = s => [...document.querySelectorAll(s)].filter(e => e.checkVisibility());
	for (const e of shown("input, textarea, select")) if (!e.getAttribute("aria-label")?.trim() && !e.labels.length) faults.push("no label: " + e.outerHTML);
	if (document.documentElement.scrollWidth > document.documentElement.clientWidth) faults.push("the page is wider than the screen");
	const channels = colour => colour.match(/[\d.]+/g).map(Number);
	const luminance = colour => channels(colour).slice(0, 3).map(c => c / 255).map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
		.reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0);
	const ground = e => channels(getComputedStyle(e).backgroundColor)[3] === 0 ? ground(e.parentElement) : getComputedStyle(e).backgroundColor;
	for (const e of shown("main *:not(svg *)")) {
		if (!e.matches("input, textarea") && ![...e.childNodes].some(n => n.nodeType === Node.TEXT_NODE && n.data.trim())) continue;
		const [dark, light] = [getComputedStyle(e).color, ground(e)].map(luminance).sort();
		if ((light + 0.05) / (dark + 0.05) < 4.5) faults.push("too little contrast: " + e.outerHTML.slice(0, 80));
	}
	return faults.slice(0, 5);
}`

// inspect holds the page to WCAG's AA contrast, to labels and to its screen's width, on a desktop and a phone and in
// light and dark, and to axe-core if that is there. With LOOKAHEAD_PICTURES set to a folder, it leaves a picture of
// each there.
func (b tab) inspect(name string) {
	b.Helper()
	for _, width := range []int64{360, 1280} {
		for _, scheme := range []string{"dark", "light"} {
			b.do(chromedp.EmulateViewport(width, 900))
			_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
				Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
			})
			b.check(err)
			b.settle()
			faults := evaluate[[]string](b, faultsOfAccess)
			// axe-core is slow, and two of the four views cover both widths and both schemes.
			if isPhone := width < 1000; isPhone == (scheme == "dark") {
				faults = append(faults, b.violationsOfAxe()...)
			}
			for _, fault := range faults {
				b.Errorf("%s, %d wide, %s: %s", name, width, scheme, fault)
			}
			if folder := os.Getenv("LOOKAHEAD_PICTURES"); folder != "" {
				picture, err := chromedp.Run(b.ctx, chromedp.FullScreenshot(100))
				b.check(err)
				b.check(writeFile(filepath.Join(folder, fmt.Sprintf("%s-%d-%s.png", name, width, scheme)), string(picture)))
			}
		}
	}
}

func newBrowserDesk(t *testing.T) tab { return openBrowser(newDesk(t)) }
