// A hidden tab's own timers run once a second, or once a minute. A worker's keep their pace.
onmessage = ({ data: milliseconds }) => setTimeout(() => postMessage(0), milliseconds);
