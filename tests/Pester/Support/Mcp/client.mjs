// An official TypeScript client, steered by a test: one JSON order a line in, one JSON answer a line out.
import { createInterface } from 'node:readline';

const [revision, canAsk, entry] = process.argv.slice(2);
const isNew = revision === '2026-07-28';
const { Client } = await import(isNew ? '@modelcontextprotocol/client' : '@modelcontextprotocol/sdk/client/index.js');
const { StdioClientTransport } = await import(
  isNew ? '@modelcontextprotocol/client/stdio' : '@modelcontextprotocol/sdk/client/stdio.js'
);
const { ElicitRequestSchema } = await import('@modelcontextprotocol/sdk/types.js');

const seen = { faults: [], questions: [], changes: 0 };
const client = new Client(
  { name: 'clitree-tests', version: '1' },
  {
    capabilities: canAsk === 'asks' ? { elicitation: {} } : {},
    listChanged: { tools: { autoRefresh: false, debounceMs: 0, onChanged: () => seen.changes++ } },
    ...(isNew && { versionNegotiation: { mode: { pin: revision } } }),
  },
);
client.onerror = (fault) => seen.faults.push(String(fault));

let answer = 'decline';
if (canAsk === 'asks') {
  client.setRequestHandler(isNew ? 'elicitation/create' : ElicitRequestSchema, (request) => {
    seen.questions.push(request.params.message);
    const [field] = request.params.requestedSchema.required;
    const contents = { accept: { [field]: true }, unticked: { [field]: false }, empty: {}, text: { [field]: 'true' } };
    return answer in contents ? { action: 'accept', content: contents[answer] } : { action: answer };
  });
}

// As in real clients, the server gets the entry's variables and a few of the system's. pwsh may need those of .NET.
const server = JSON.parse(entry);
const forPwsh = Object.entries(process.env).filter(([name]) => /^(DOTNET|POWERSHELL)_/.test(name));
const transport = new StdioClientTransport({ ...server, env: { ...Object.fromEntries(forPwsh), ...server.env } });
await client.connect(transport, { timeout: 120_000 });

async function call(order, signal) {
  const progress = [];
  const options = { signal, timeout: 120_000, onprogress: (step) => progress.push(step) };
  const params = { name: order.name, arguments: order.arguments };
  answer = order.answer;
  const result = await (isNew ? client.callTool(params, options) : client.callTool(params, undefined, options));
  return { ...result, progress, text: result.content.map((block) => block.text).join('\n') };
}

const started = new Map();
const orders = {
  list: (order) => client.listTools(order.cursor && { cursor: order.cursor }),
  call,
  seen: () => ({ ...seen, pid: transport.pid }),
  start(order) {
    const stop = new AbortController();
    started.set(order.id, { stop, result: call(order, stop.signal).catch((fault) => ({ fault: String(fault) })) });
    return {};
  },
  finish: (order) => started.get(order.id).result,
  cancel(order) {
    started.get(order.id).stop.abort();
    return {};
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const order = JSON.parse(line);
  try {
    console.log(JSON.stringify(await orders[order.do](order)));
  } catch (fault) {
    console.log(JSON.stringify({ fault: String(fault), code: fault.code }));
  }
}
await client.close();
