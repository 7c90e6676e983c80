package site

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const goApp = "github.com/maxence-charriere/go-app/v10"

// goTool runs the go command in a folder, for the browser, and returns what it prints.
func goTool(dir string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	var errors bytes.Buffer
	command.Dir, command.Env, command.Stderr = dir, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), &errors
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", strings.Join(args, " "), err, &errors)
	}
	return strings.TrimSpace(string(out)), nil
}

// Root is the folder of the module's source.
func Root() (string, error) { return goTool("", "list", "-m", "-f", "{{.Dir}}") }

// Compile builds a program for the browser. With slim, it leaves out go-app's HTTP server, which a
// page never runs: net/http and its cryptography would add a seventh to the download by their
// initialisers alone.
func Compile(root, program string, slim bool) (wasm []byte, err error) {
	work, err := os.MkdirTemp("", "glandwise")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(work) }() // a temporary folder that stays does no harm
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", filepath.Join(work, "app.wasm")}
	if slim {
		if err := slimModule(root, work); err != nil {
			return nil, err
		}
		args = append(args, "-modfile", filepath.Join(work, "go.mod"))
	}
	if _, err := goTool(root, append(args, program)...); err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(work, "app.wasm"))
}

// slimCopy is where the copy of go-app goes. Its path is built into the program, so it is relative and constant.
const slimCopy = "./dist/.go-app"

// slimModule copies go-app without its server, and writes a go.mod into work that uses the copy.
func slimModule(root, work string) error {
	from, err := goTool(root, "list", "-f", "{{.Module.Dir}}", goApp+"/pkg/app")
	if err != nil {
		return err
	}
	copied := Files{}
	for _, pattern := range []string{"go.mod", "pkg/app/*.go", "pkg/errors/*.go"} {
		paths, _ := filepath.Glob(filepath.Join(from, pattern)) // the patterns are well formed
		for _, path := range paths {
			name := filepath.Base(path)
			if strings.HasSuffix(name, "_test.go") || slices.Contains([]string{"http.go", "static.go", "wasm.go"}, name) {
				continue
			}
			text, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			if name == "resource.go" {
				text = bytes.Join(slices.DeleteFunc(bytes.Split(text, []byte("\n")), func(line []byte) bool {
					return bytes.Contains(line, []byte("http.")) || bytes.Contains(line, []byte(`"net/http"`))
				}), []byte("\n"))
			}
			if bytes.Contains(text, []byte(`"net/http`)) {
				return fmt.Errorf("go-app's %s now imports net/http: bring slimModule up to date", name)
			}
			copied[filepath.ToSlash(path[len(from)+1:])] = text
		}
	}
	if err := copied.Write(filepath.Join(root, slimCopy)); err != nil {
		return err
	}
	module, err := readAll(root, "go.mod", "go.sum")
	if err != nil {
		return err
	}
	module["go.mod"] = fmt.Appendf(module["go.mod"], "\nreplace %s => %s\n", goApp, slimCopy)
	return module.Write(work)
}

// Loader returns Go's wasm_exec.js from the toolchain, and refreshes the module's copy if that differs.
func Loader(root string) ([]byte, error) {
	goRoot, err := goTool(root, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	loader, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	return loader, Files{"wasm_exec.js": loader}.Write(root)
}
