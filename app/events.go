package app

import "github.com/maxence-charriere/go-app/v10/pkg/app"

// on gives an element a handler. The id must be the same each time that the element is rendered, and no other's.
func on[E interface {
	On(string, app.EventHandler, ...app.EventOption) E
}](s *session, e E, event, id string, handle func(app.Event)) E {
	s.actions[id] = handle
	return e.On(event, func(_ app.Context, e app.Event) { s.apply(func() { s.actions[id](e) }) }, app.EventScope(id))
}

func (s *session) button(class, label, id string, action func()) app.HTMLElem {
	return s.pressable(class, id, action, app.Text(label))
}

func (s *session) pressable(class, id string, action func(), children ...app.UI) app.HTMLElem {
	return on(s, el("button", class, children...).Attr("type", "button").Attr("data-action", id), "click", id, func(app.Event) { action() })
}

func typed(e app.Event) string { return e.Get("target").Get("value").String() }
