package markup

// signs gives the text of each command that stands for a sign, a space or nothing.
var signs = map[string]string{
	"to": "→", "rightarrow": "→", "longrightarrow": "→", "rarr": "→", "mapsto": "→", "textrightarrow": "→",
	"Rightarrow": "⇒", "Longrightarrow": "⇒", "implies": "⇒", "Rarr": "⇒", "rArr": "⇒",
	"leftarrow": "←", "gets": "←", "vdash": "⊢", "dashv": "⊣", "bot": "⊥", "perp": "⊥",
	"epsilon": "ε", "varepsilon": "ε", "eps": "ε", "textepsilon": "ε", "lambda": "λ", "Lambda": "Λ", "delta": "δ",
	"alpha": "α", "beta": "β", "gamma": "γ", "phi": "φ", "varphi": "φ", "Phi": "Φ",
	"emptyset": "∅", "varnothing": "∅", "empty": "∅",
	"cup": "∪", "bigcup": "∪", "cap": "∩", "setminus": "∖", "backslash": "∖", "in": "∈", "notin": "∉",
	"subset": "⊂", "subseteq": "⊆", "supset": "⊃", "supseteq": "⊇", "neq": "≠", "ne": "≠",
	"lbrace": "{", "rbrace": "}", "lbrack": "[", "rbrack": "]", "langle": "<", "rangle": ">", "lt": "<", "gt": ">",
	"llbracket": "⟦", "rrbracket": "⟧", "prime": "'", "textquotesingle": "'", "colon": ":",
	"times": "×", "ast": "*", "star": "*", "cdot": "·", "bullet": "•", "div": "÷",
	"land": "∧", "wedge": "∧", "lor": "∨", "vee": "∨", "neg": "¬", "lnot": "¬", "sharp": "#",
	"dots": "…", "ldots": "…", "cdots": "…", "checkmark": "✓", "therefore": "", "because": "∵",
	"textdollar": `\$`, "textless": "<", "textgreater": ">", "textunderscore": "_", "textbackslash": `\`,
	"textasciicircum": "^", "textasciitilde": "~", "textbraceleft": "{", "textbraceright": "}",

	"mid": string(barMark), "vert": string(barMark), "textbar": string(barMark),
	"quad": "  ", "qquad": "  ", "hfill": "  ", "space": " ", "enspace": " ", "thinspace": " ",
	"newline": string(softBreakMark), "linebreak": string(softBreakMark), "par": string(softBreakMark),
	"item": string(breakMark), "tabularnewline": string(breakMark), "cr": string(breakMark),
	"hline": string(ruleMark), "toprule": string(ruleMark), "midrule": string(ruleMark), "bottomrule": string(ruleMark),

	"left": "", "right": "", "big": "", "Big": "", "bigl": "", "bigr": "", "bigg": "", "displaystyle": "",
	"noindent": "", "indent": "", "centering": "", "nonumber": "", "notag": "", "relax": "", "limits": "",
	"smallskip": "", "medskip": "", "bigskip": "", "newpage": "", "endhead": "", "endfirsthead": "",
}

// declarations change the look of the rest of their group.
var declarations = []string{
	"tt", "bf", "it", "rm", "sf", "em", "ttfamily", "bfseries", "itshape", "normalfont",
	"tiny", "scriptsize", "footnotesize", "small", "normalsize", "large", "Large",
}

// command is one that has arguments.
type command struct {
	// dropped is how many arguments in braces are not shown. The one after them, if any, is.
	dropped int
	// before and after stand around the argument that is shown.
	before, after string
	showsArgument bool
}

var (
	wrapper = command{showsArgument: true}
	heading = command{showsArgument: true, before: string(breakMark) + string(headingMark), after: string(breakMark)}
)

var commands = map[string]command{
	"text": wrapper, "texttt": wrapper, "textbf": wrapper, "textit": wrapper, "textrm": wrapper, "textsf": wrapper,
	"textsc": wrapper, "textnormal": wrapper, "emph": wrapper, "underline": wrapper, "uline": wrapper,
	"mathrm": wrapper, "mathbf": wrapper, "mathit": wrapper, "mathtt": wrapper, "mathsf": wrapper, "mathcal": wrapper,
	"boldsymbol": wrapper, "bm": wrapper, "bold": wrapper, "operatorname": wrapper, "ensuremath": wrapper,
	"mathord": wrapper, "mathrel": wrapper, "mathop": wrapper, "mbox": wrapper, "fbox": wrapper, "boxed": wrapper,
	"makecell": wrapper, "shortstack": wrapper, "thead": wrapper, "textsubscript": wrapper,
	"set": {showsArgument: true, before: "{", after: "}"}, "Set": {showsArgument: true, before: "{", after: "}"},

	"section": heading, "subsection": heading, "subsubsection": heading, "paragraph": heading, "caption": heading,

	"textcolor": {dropped: 1, showsArgument: true}, "colorbox": {dropped: 1, showsArgument: true},
	"overset": {dropped: 1, showsArgument: true}, "underset": {dropped: 1, showsArgument: true},
	"stackrel": {dropped: 1, showsArgument: true}, "multirow": {dropped: 2, showsArgument: true},

	"xrightarrow": {dropped: 1, before: " → "}, "xRightarrow": {dropped: 1, before: " ⇒ "},
	"needspace": {dropped: 1},
	"hspace":    {dropped: 1, before: " "}, "phantom": {dropped: 1, before: " "}, "diagbox": {dropped: 2},
	"cline": {dropped: 1, before: string(ruleMark)}, "cmidrule": {dropped: 1, before: string(ruleMark)},
	"color": {dropped: 1}, "cellcolor": {dropped: 1}, "rowcolor": {dropped: 1}, "vspace": {dropped: 1},
	"label": {dropped: 1}, "tag": {dropped: 1}, "setlength": {dropped: 2}, "renewcommand": {dropped: 2},
}

// tables gives how many arguments in braces each environment has that is a table.
var tables = map[string]int{
	"tabular": 1, "longtable": 1, "array": 1, "tblr": 1, "tabularx": 2, "tabular*": 2, "tabulary": 2,
	"matrix": 0, "pmatrix": 0, "bmatrix": 0,
}
