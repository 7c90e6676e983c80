package app

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/glandwise/glandwise/engine/record"
)

// el makes an element. Nil children are left out. Using app.Elem for every tag keeps the download small.
func el(tag, class string, children ...app.UI) app.HTMLElem {
	e := app.Elem(tag)
	if class != "" {
		e.Attr("class", class)
	}
	if len(children) > 0 {
		e.Body(children...)
	}
	return e
}

// text makes an element that holds text.
func text(tag, class, content string) app.HTMLElem { return el(tag, class, app.Text(content)) }

func input(kind string) app.HTMLElemSelfClosing {
	return app.ElemSelfClosing("input").Attr("type", kind)
}

// when returns an element only if a condition holds. It must not stand before an input, whose focus would be lost.
func when(condition bool, element func() app.UI) app.UI {
	if condition {
		return element()
	}
	return nil
}

func each[T any](items []T, element func(i int, item T) app.UI) []app.UI {
	elements := make([]app.UI, len(items))
	for i, item := range items {
		elements[i] = element(i, item)
	}
	return elements
}

// flag sets a boolean property. The prerendered HTML must leave a false one out, and the live page must not.
func flag[E interface{ Attr(string, any) E }](e E, name string, on bool) E {
	if on {
		return e.Attr(name, "true")
	} else if app.IsClient {
		return e.Attr(name, "false")
	}
	return e
}

// valued gives an input its text. go-app cannot empty an input, so the host clears those marked data-empty.
func valued[E interface{ Attr(string, any) E }](e E, value string) E {
	if value == "" {
		return e.Attr("data-empty", "1")
	}
	return e.Attr("value", value)
}

var statusWords = map[record.Status]string{record.Pass: "Pass", record.Warn: "Warning", record.Fail: "Fail", record.Skipped: "Not checked", "error": "Bad input"}

// badge shows a status as a shape and a word, so that it never rests on colour.
func badge(status record.Status) app.HTMLElem {
	return text("span", "badge "+string(status), statusWords[status])
}

// table makes a table that scrolls sideways if it must. A heading that starts with "#" is that of a column of numbers.
func table(label string, headings []string, rows []app.UI) app.HTMLElem {
	head := each(headings, func(_ int, heading string) app.UI {
		heading, numeric := strings.CutPrefix(heading, "#")
		return text("th", choose(numeric, "number", ""), heading).Attr("scope", "col")
	})
	return el("div", "scroller", el("table", "", el("thead", "", el("tr", "", head...)), el("tbody", "", rows...))).
		Attr("role", "group").Attr("aria-label", label).Attr("tabindex", "0")
}

func rowHeading(content string) app.UI { return text("th", "", content).Attr("scope", "row") }

func cell(content string) app.UI { return text("td", "", content) }

func numberCell(content string) app.UI { return text("td", "number", content) }

func hint(content string) app.UI { return text("p", "hint", content) }

// panel is a card with a heading.
func panel(title string, children ...app.UI) app.HTMLElem {
	return el("section", "panel", append([]app.UI{text("h2", "", title)}, children...)...)
}

func notes(list []record.Note) app.UI {
	return el("dl", "notes", each(list, func(_ int, n record.Note) app.UI {
		return el("div", "", text("dt", "", n.Label), el("dd", "", app.Text(n.Text), text("cite", "", n.Source)))
	})...)
}

func bullets(lines []string) app.UI {
	return el("ul", "bullets", each(lines, func(_ int, line string) app.UI { return text("li", "", line) })...)
}

func choose[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// pageLength is how many rows a long list shows at first.
const pageLength = 25

// more shows another page of a list.
func (s *session) more(id string, shown, total int, extra *int) app.UI {
	return when(shown < total, func() app.UI {
		return el("div", "actions", s.button("", "Show more", id, func() { *extra += 2 * pageLength }), hint(strconv.Itoa(shown)+" of "+strconv.Itoa(total)))
	})
}
