package cli

import (
	"errors"
	"net"

	"github.com/spf13/cobra"

	"github.com/labelseq/stickers/internal/app/web"
	"github.com/labelseq/stickers/internal/engine/refusal"
)

func serveCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Explore stickers and their curves in a browser",
		Long: `Serve the explorer, and print its URL. It needs no network. If the default port
is taken, it picks a free one. Ctrl-C ends it.`,
		Example: `  stickers serve
  stickers serve --addr 127.0.0.1:9000`,
		Args:              arguments(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	address := cmd.Flags().String("addr", "127.0.0.1:8199", "listen on `HOST:PORT`; port 0 picks a free one")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		listener, err := net.Listen("tcp", *address)
		if err != nil && !cmd.Flags().Changed("addr") {
			listener, err = net.Listen("tcp", "127.0.0.1:0")
		}
		if _, malformed := errors.AsType[*net.AddrError](err); malformed {
			return refusal.Input("--addr %s is not an address: write HOST:PORT, such as 127.0.0.1:9000",
				refusal.Quote(*address))
		}
		if err != nil {
			return err
		}
		defer c.suspendProgress()()
		reachable := *listener.Addr().(*net.TCPAddr)
		if !reachable.IP.IsLoopback() {
			c.warn("warning: anyone who can reach %v can use this machine's time", &reachable)
		}
		if reachable.IP.IsUnspecified() {
			reachable.IP = net.IPv4(127, 0, 0, 1)
		}
		c.printf("http://%v/\n", &reachable)
		c.flush()
		return web.Serve(cmd.Context(), listener)
	}
	return cmd
}
