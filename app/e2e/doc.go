// Package e2e tests the built site in real browsers. `make test` installs what it needs.
package e2e
