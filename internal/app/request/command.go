package request

import (
	"cmp"
	"maps"
	"strings"

	"github.com/labelseq/stickers/internal/app/command"
)

// Flag returns the name of an option's flag.
func (o *Option) Flag() string { return strings.ReplaceAll(o.Key, "_", "-") }

// Command returns the line that puts the problem to a command.
func (p Problem) Command(name string) command.Line {
	line := command.New(name, p.Sticker())
	for _, s := range p.Description().Changes() {
		if s.Type == Switch {
			line = line.WithSwitch(s.Flag())
		} else {
			line = line.With(s.Flag(), cmp.Or(p.sources[s.Key], s.Text))
		}
	}
	return line
}

func (r *Rules) setSource(key, source string) {
	sources := map[string]string{} // copies of the rules share the old one
	maps.Copy(sources, r.sources)
	sources[key], r.sources = source, sources
}
