package main

import (
	"github.com/glandwise/glandwise/engine"
	"github.com/glandwise/glandwise/engine/record"
	"github.com/glandwise/glandwise/internal/calc"
	"github.com/glandwise/glandwise/internal/command"
	"github.com/glandwise/glandwise/internal/drawing"
	"github.com/glandwise/glandwise/internal/judge"
	"github.com/glandwise/glandwise/internal/report"
)

var exports = map[string]func(*calc.Gland) string{
	"svg": func(g *calc.Gland) string { return drawing.Section(&g.Case, drawing.Nominal).SVG(g.Design["name"]) },
	"dxf": func(g *calc.Gland) string { return drawing.Section(&g.Case, drawing.Nominal).DXF(g.Design["name"]) },
	"callout": func(g *calc.Gland) string {
		result := g.Result()
		return report.Callout(&result)
	},
}

// export writes a gland for a drawing. It does so even if the gland fails, and then says so.
func (in *invocation) export(input []byte) (int, error) {
	design, err := engine.ParseDesign(input)
	if err != nil {
		return 0, err
	}
	g, err := calc.Open(design, judge.Full)
	if err != nil {
		return 0, err
	}
	status := command.OK
	if g.Score.Verdict() == record.Fail {
		status = command.Failed
		in.tell("this gland fails its checks; see glandwise check")
	}
	return status, in.write(exports[in.name](g))
}
