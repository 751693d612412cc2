package cli

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/curve"
	"github.com/labelseq/stickers/internal/app/figure"
	"github.com/labelseq/stickers/internal/app/textfile"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func plotCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "plot STICKER -o FILE",
		Short: "Draw the excess f(x) − x as SVG, PNG or PDF",
		Long: `Draw the stickers used less those supplied, with the solutions marked. Each
column of the picture shows the exact range over its tapes; nothing is sampled.
The default view has all the solutions.`,
		Example: `  stickers plot 1 -o one.svg
  stickers plot 1 --from 1 --to 250000 -o start.png
  stickers plot 10 --from 11*10^91-220 --to 11*10^91-170 -o close.pdf`,
		Args: arguments(1, 1),
	}
	path := cmd.Flags().StringP("out", "o", "", "write to `FILE`, whose name ends in .svg, .png or .pdf")
	cmd.Flags().String("from", "", "start at tape `X`")
	cmd.Flags().String("to", "", "end at tape `X`")
	scale := addChoice(cmd, "scale", "of the tapes (auto is linear between --from and --to)", "auto", "linear", "log")
	flags := addProblemFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		format := strings.ToLower(strings.TrimPrefix(filepath.Ext(*path), "."))
		if !slices.Contains(figure.Formats, format) {
			return refusal.Input("the figure needs a file that ends in .svg, .png or .pdf: add, say, -o figure.svg")
		}
		p, err := flags.problem(args[0])
		if err != nil {
			return err
		}
		from, to, err := flags.tapeRange()
		if err != nil {
			return err
		}
		window, err := curve.Frame(cmd.Context(), p, from, to)
		if err != nil {
			return err
		}
		if scale.value != "auto" {
			window.Log = scale.value == "log"
		}
		c, err := curve.New(cmd.Context(), p, window, figure.Columns, figure.Ticks)
		if err != nil {
			return err
		}
		return textfile.Replace(*path, func(file io.Writer) error { return figure.Write(file, format, p.Title(), c) })
	}
	return cmd
}
