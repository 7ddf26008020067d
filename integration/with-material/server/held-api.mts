import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';

export interface Call {
  /** The method and the path, such as `GET /api/shelf`. */
  readonly request: string;
  readonly body?: unknown;
  state: 'open' | 'finished' | 'aborted';
}

const DATA: Record<string, unknown> = {
  'GET /api/shelf': {
    name: 'Novels',
    favourite: 'Ulysses',
    books: [
      { title: 'Middlemarch', year: 1871 },
      { title: 'Ulysses', year: 1922 },
      { title: 'Emma', year: 1815 },
    ],
  },
  'GET /api/loans': ['Ada', 'Grace'],
};

/** Holds every request open until `answer()`, so that a test orders events without a clock. */
export class HeldApi {
  readonly calls: Call[] = [];
  private readonly waiting = new Map<ServerResponse, unknown>();

  /** A PUT will be answered with its own body. */
  async hold(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = request.method === 'PUT' ? await json(request) : undefined;
    const call: Call = { request: `${request.method} ${request.url}`, body, state: 'open' };
    this.calls.push(call);
    this.waiting.set(response, body ?? DATA[call.request]);
    response.on('close', () => {
      this.waiting.delete(response);
      call.state = response.writableFinished ? 'finished' : 'aborted';
    });
  }

  answer(): void {
    for (const [response, data] of this.waiting) {
      response.setHeader('content-type', 'application/json').end(JSON.stringify(data));
    }
    this.waiting.clear();
  }
}
