/** The Debug Adapter Protocol over a WebSocket, one message in each frame. */
export class Protocol {
  #socket;
  #waiting = new Map();
  #sequence = 0;

  /** The handlers are named after events. Two more, open and close, are for the socket. */
  constructor(handlers) {
    this.#socket = new WebSocket(`ws://${location.host}${location.pathname.replace(/[^/]*$/, 'socket')}`);
    this.#socket.onopen = handlers.open;
    this.#socket.onclose = handlers.close;
    this.#socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (message.type === 'event') {
        handlers[message.event]?.(message.body);
        return;
      }
      const { resolve, reject } = this.#waiting.get(message.request_seq);
      this.#waiting.delete(message.request_seq);
      if (message.success) resolve(message.body);
      else reject(new Error(message.message));
    };
  }

  request(command, parameters = {}) {
    const seq = ++this.#sequence;
    this.#socket.send(JSON.stringify({ seq, type: 'request', command, arguments: parameters }));
    return new Promise((resolve, reject) => this.#waiting.set(seq, { resolve, reject }));
  }
}
