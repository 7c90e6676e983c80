module github.com/glandwise/glandwise

go 1.26.8

require (
	github.com/goccy/go-json v0.11.2
	rsc.io/qr v0.2.0
)
