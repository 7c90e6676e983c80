//go:build !js

package e2e

import (
	"strings"
	"testing"
)

const cells = "Name\tRing\tBore\tShaft\tGroove diameter\tGroove width\tJob\n" +
	"=cmd()\t214\t1.241/1.243\t1.238/1.239\t.997/.999\t.188/.198\tA7\n" +
	"bad\t214\t2-Jan\t1.238\t.997\t.188\tA8\n" +
	hostile + "\t214\t1.241/1.243\t1.238/1.239\t.95\t.188\tA9\n"

func TestPastedCells(t *testing.T) {
	p := open(t, serve(t).link("mode=batch"))
	p.fill("cells", cells)
	p.is("tbody .badge", "Pass | Bad input | Fail")
	p.has("tbody .prose", "date")
	p.has("tbody", hostile)
	p.is("img", "")
	contains(t, "the results", p.download("export-batch"), "'=cmd(),214,", ",A7,pass,", ",A9,fail,")
	p.choose("filter", "fail")
	p.click("row-0")
	p.is("#grooveDiameter", ".95")
	p.click("view-batch")
	p.has("[data-rows]", "All 3")
}

func TestTemplateComesBackAndPasses(t *testing.T) {
	p := open(t, serve(t).link("mode=batch"))
	p.upload("sheet", "glands.csv", p.download("template"))
	p.is("tbody .badge", "Pass | Pass | Pass")
}

func TestLongFileIsDropped(t *testing.T) {
	p := open(t, serve(t).link(""))
	heading, rows, _ := strings.Cut(cells, "\n")
	drop := func(script string, args ...any) {
		p.MustEval(`(...args) => {
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add(new File([(`+script+`)(...args)], "glands.tsv"));
			document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
		}`, args...)
	}
	drop(`(heading, rows) => heading + "\n" + rows.repeat(3334)`, heading, rows)
	p.has(`[data-rows="10002"]`, "Pass 3334")
	drop(`() => new Uint8Array(51 << 20)`)
	p.has(".problem", "50 MB")
}
