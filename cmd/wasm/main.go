// Command wasm is the page's program. Build it with GOOS=js GOARCH=wasm.
package main

import "github.com/glandwise/glandwise/app"

func main() { app.Run() }
