package cli

import (
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/display"
	"github.com/labelseq/stickers/internal/app/figure"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

const longestTitle = 200

func plotCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "plot STICKER -o FILE",
		Short: "Draw the excess f(x) − x as SVG, PNG or PDF",
		Long: `Draw the stickers used less those supplied, with the solutions marked. Each
column of the picture covers the whole range over its tapes; nothing is sampled.
The default view has all the solutions, unless they never end.`,
		Example: `  stickers plot 1 -o one.svg
  stickers plot 1 --from 1 --to 250000 -o start.png
  stickers plot 10 --from 11*10^91-220 --to 11*10^91-170 -o close.pdf
  stickers plot 90210 --size 85x60mm --title "" -o column.pdf`,
		Args: arguments(1, 1),
	}
	path := cmd.Flags().StringP("out", "o", "", "write to `FILE`, whose name ends in .svg, .png or .pdf")
	cmd.Flags().String("from", "", "start at tape `X`")
	cmd.Flags().String("to", "", "end at tape `X`")
	scale := addChoice(cmd, "scale", "of the tapes (auto is linear between --from and --to)", "auto", "linear", "log")
	sizeText := cmd.Flags().String("size", figure.DefaultSize, "make the figure `WxH` in mm, cm, in, pt or px")
	title := cmd.Flags().String("title", "", "put `TEXT` above the figure instead of the problem; \"\" for no title")
	flags := addProblemFlags(cmd, c)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		format := strings.ToLower(strings.TrimPrefix(filepath.Ext(*path), "."))
		if !slices.Contains(figure.Formats, format) {
			return refusal.Input("the figure needs a file that ends in .svg, .png or .pdf: add, say, -o figure.svg")
		}
		size, err := figure.ParseSize(*sizeText)
		if err != nil {
			return err
		}
		if length := utf8.RuneCountInString(*title); length > longestTitle {
			return refusal.Input("the title has %d characters: use at most %d", length, longestTitle)
		}
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		from, to, err := flags.tapeRange()
		if err != nil {
			return err
		}
		picture, err := curve.Plot(cmd.Context(), p, from, to, curve.Scale(scale.value), size.Layout())
		if err != nil {
			return err
		}
		if !cmd.Flags().Changed("title") {
			*title = display.Typeset(p.Title())
		}
		drawn := figure.Figure{Picture: picture, Size: size, Title: *title}
		return textfile.Replace(cmd.Context(), *path, func(file io.Writer) error { return drawn.Write(file, format) })
	}
	return cmd
}
