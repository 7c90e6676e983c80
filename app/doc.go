// Package app is the page: go-app components that show what the engine returns and compute nothing.
//
// All state lives in one session. A handler changes it and raises its revision, and every
// component on the page then renders from it. A view that is not on the page does no work.
//
// The package is not an API. It exports only what the two programs that build the page need.
package app
