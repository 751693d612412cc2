// Package firefox drives a headless Firefox by its Marionette protocol, which needs no other program.
package firefox

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/labelseq/stickers/internal/testkit"
)

// A Browser is one Firefox with a profile of its own.
type Browser struct {
	t       testing.TB
	socket  net.Conn
	replies *bufio.Reader
}

// Start runs Firefox for the length of the test.
func Start(t testing.TB) *Browser {
	t.Helper()
	path, profile := testkit.Program(t, "firefox-esr", "firefox"), t.TempDir()
	b := &Browser{t: t}
	b.check(os.WriteFile(filepath.Join(profile, "user.js"), []byte(`user_pref("marionette.port", 0);`), 0o666))
	process := exec.Command(path, "--headless", "--marionette", "--no-remote", "--profile", profile)
	process.Env = append(os.Environ(), "HOME="+profile)
	b.check(process.Start())
	t.Cleanup(func() {
		stop := time.AfterFunc(20*time.Second, func() { _ = process.Process.Kill() })
		defer stop.Stop()
		if b.socket != nil {
			b.send("Marionette:Quit", struct{}{})
		}
		_ = process.Wait() // however it ends
	})
	var err error
	for deadline := time.Now().Add(2 * time.Minute); b.socket == nil && time.Now().Before(deadline); {
		time.Sleep(50 * time.Millisecond)
		var port []byte
		if port, err = os.ReadFile(filepath.Join(profile, "MarionetteActivePort")); len(port) > 0 {
			b.socket, err = net.Dial("tcp", "127.0.0.1:"+string(port))
		}
	}
	b.check(err)
	b.replies = bufio.NewReader(b.socket)
	b.receive() // its greeting
	b.Call("NewSession", map[string]any{})
	return b
}

// Call gives a WebDriver command, and returns the value of its result.
func (b *Browser) Call(command string, parameters map[string]any) any {
	b.t.Helper()
	b.send("WebDriver:"+command, parameters)
	var fault any
	var result struct{ Value any }
	b.check(json.Unmarshal(b.receive(), &[]any{new(int), new(int), &fault, &result}))
	if fault != nil {
		b.t.Fatalf("%s %v: %v", command, parameters, fault)
	}
	return result.Value
}

// Find returns the id of the first element that a selector matches.
func (b *Browser) Find(selector string) any {
	b.t.Helper()
	const idKey = "element-6066-11e4-a52e-4f735466cecf" // WebDriver's own
	return b.Call("FindElement", map[string]any{"using": "css selector", "value": selector}).(map[string]any)[idKey]
}

func (b *Browser) send(command string, parameters any) {
	message, _ := json.Marshal([]any{0, 1, command, parameters})
	fmt.Fprintf(b.socket, "%d:%s", len(message), message) // a failure shows in the reply
}

func (b *Browser) receive() []byte {
	var length int
	b.check(b.socket.SetReadDeadline(time.Now().Add(2 * time.Minute)))
	_, err := fmt.Fscanf(b.replies, "%d:", &length)
	b.check(err)
	message := make([]byte, length)
	_, err = io.ReadFull(b.replies, message)
	b.check(err)
	return message
}

func (b *Browser) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}
