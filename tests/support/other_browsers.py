"""Debian's Firefox and WebKit, which Playwright cannot drive. Each needs only a few WebDriver commands."""

import json
import os
import shutil
import signal
import socket
import subprocess
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection

import pytest

from support.command import wait_until

_ELEMENT = "element-6066-11e4-a52e-4f735466cecf"
_SECONDS = 180
# Without names to look up, Firefox cannot call home.
_FIREFOX_SETTINGS = 'user_pref("marionette.port", 0);\nuser_pref("network.dns.disabled", true);\n'


@contextmanager
def _running(folder, *command, **options):
    """With its settings and its log in the folder, and stopped with all that it starts."""
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    own = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
    environment = own | {"HOME": str(folder)} | options.pop("env", {})
    with open(folder / f"{command[0]}.log", "w") as log:
        options = {"stdout": log, "stderr": log, **options}
        with subprocess.Popen(command, env=environment, start_new_session=True, **options) as process:
            try:
                yield process
            finally:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGTERM)


class _Firefox:
    """Speaks Marionette, since Debian has no geckodriver: JSON, after its length and a colon."""

    def __init__(self, stream):
        self._stream = stream
        self._receive()
        self._send("NewSession")

    def _receive(self):
        length = b""
        while (byte := self._stream.read(1)).isdigit():
            length += byte
        return json.loads(self._stream.read(int(length)))

    def _send(self, command, **arguments):
        message = json.dumps([0, 1, f"WebDriver:{command}", arguments]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        assert not error, error
        return result.get("value")

    def goto(self, url):
        self._send("Navigate", url=url)

    def evaluate(self, script):
        return self._send("ExecuteScript", script=f"return {script}", args=[])

    def choose_file(self, selector, path):
        element = self._send("FindElement", using="css selector", value=selector)[_ELEMENT]
        self._send("ElementSendKeys", id=element, text=str(path))


class _WebKit:
    def __init__(self, port):
        self._port = port
        self._session = "/session"
        self._session += "/" + self._send("", capabilities={})["sessionId"]

    def _send(self, command, **arguments):
        with closing(HTTPConnection("127.0.0.1", self._port, timeout=_SECONDS)) as connection:
            connection.request("POST", self._session + command, json.dumps(arguments).encode())
            response = connection.getresponse()
            value = json.load(response)["value"]
        assert response.status == 200, value
        return value

    def goto(self, url):
        self._send("/url", url=url)

    def evaluate(self, script):
        return self._send("/execute/sync", script=f"return {script}", args=[])

    def choose_file(self, selector, path):
        element = self._send("/element", using="css selector", value=selector)[_ELEMENT]
        self._send(f"/element/{element}/value", text=str(path))


@contextmanager
def firefox(folder):
    (folder / "user.js").write_text(_FIREFOX_SETTINGS)
    port = folder / "MarionetteActivePort"
    program = "firefox-esr" if shutil.which("firefox-esr") else "firefox"
    with _running(folder, program, "--headless", "--marionette", "--no-remote", "--profile", folder):
        wait_until(lambda: port.exists() and port.read_text(), "Firefox")
        with (
            socket.create_connection(("127.0.0.1", int(port.read_text())), _SECONDS) as connection,
            connection.makefile("rwb") as stream,
        ):
            yield _Firefox(stream)


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def webkit(folder):
    with socket.create_server(("127.0.0.1", 0)) as reserved:
        port = reserved.getsockname()[1]
    with _running(folder, "Xvfb", "-displayfd", "1", "-nolisten", "tcp", stdout=subprocess.PIPE) as screen:
        display = {"DISPLAY": f":{int(screen.stdout.readline())}", "GDK_BACKEND": "x11"}
        with _running(folder, "WebKitWebDriver", f"--port={port}", env=display):
            wait_until(lambda: _listens(port), "WebKit's driver")
            yield _WebKit(port)
