package app

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// host calls web/host.js, which does what only JavaScript can do safely: everything that may throw.
func host(method string, args ...any) app.Value {
	return app.Window().Get("glandwiseHost").Call(method, args...)
}

// once wraps a function that the host will call exactly one time.
func once(f func(args []app.Value)) app.Func {
	var callback app.Func
	callback = app.FuncOf(func(_ app.Value, args []app.Value) any {
		callback.Release()
		f(args)
		return nil
	})
	return callback
}

// browserStorage is localStorage, as a store.Storage.
type browserStorage struct{}

func (browserStorage) Keys(prefix string) []string {
	return strings.FieldsFunc(host("keys", prefix).String(), func(r rune) bool { return r == '\n' })
}
func (browserStorage) Get(key string) string      { return host("get", key).String() }
func (browserStorage) Set(key, value string) bool { return host("set", key, value).Bool() }
func (browserStorage) Remove(key string)          { host("remove", key) }

// fileName makes a name that every file system takes.
func fileName(name, extension string) string {
	safe := strings.Join(strings.FieldsFunc(name, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`\/:*?"<>|.,`, r) }), "-")
	return choose(safe == "", "gland", safe) + "." + extension
}

func download(name, mediaType, content string) { host("download", name, mediaType, content) }

// downloadCSV adds the byte-order mark without which Excel misreads UTF-8.
func downloadCSV(name, content string) { download(fileName(name, "csv"), "text/csv", "\uFEFF"+content) }

// readFile hands over a chosen file's name and bytes. A file past a size is not read, and its data is nil.
func (s *session) readFile(file app.Value, most int, then func(name string, data []byte)) {
	if !file.Truthy() {
		return
	}
	name := file.Get("name").String()
	if file.Get("size").Float() > float64(most) {
		then(name, nil)
		return
	}
	host("read", file, once(func(args []app.Value) {
		data := make([]byte, args[0].Length())
		app.CopyBytesToGo(data, args[0])
		s.update(func() { then(name, data) })
	}))
}
