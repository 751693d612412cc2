package problem

import (
	"cmp"
	"maps"
	"strings"

	"github.com/labelseq/stickers/internal/app/command"
)

// Flag returns the name of an option's flag.
func (option *Option) Flag() string { return strings.ReplaceAll(option.Key, "_", "-") }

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

func (o *Options) setSource(key, source string) {
	sources := map[string]string{} // copies of the options share the old one
	maps.Copy(sources, o.sources)
	sources[key], o.sources = source, sources
}
