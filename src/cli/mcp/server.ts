import { McpServer, type CallToolResult, type StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import type { Turn } from '../../lib/playtest/turns';
import { inputSchema } from './input-schema';
import type { Tool } from './tool';
import { tools } from './tools';

type Args = Record<string, unknown>;

const INSTRUCTIONS = [
	'You play a woodcutter with a talking axe, Maud. Time passes only inside a call.',
	'A call returns once its job has landed and the talk is over, with the events and the speech that followed.',
	'When an answer has `choices`, take one with `choose`, counting from 0. `now.hint` says what comes first now, and `now.next` is the command for it.',
	'Begin with `look_around` and `get_status`. Chop with `harvest` of WOOD. A tale needs a lit fire at dusk or night.'
].join(' ');

/** The client is shown the schema, but the game does the checking, so that a bad argument gets its named rejection. */
function published(tool: Tool): StandardSchemaWithJSON<Args> {
	const schema = (): Args => inputSchema(tool);
	return {
		'~standard': {
			version: 1,
			vendor: 'heartwood',
			validate: (value) => ({ value: value as Args }),
			jsonSchema: { input: schema, output: schema }
		}
	};
}

export function createServer(version: string, play: (tool: Tool, args: Args) => Turn): McpServer {
	const server = new McpServer({ name: 'heartwood', version }, { instructions: INSTRUCTIONS });
	for (const [name, tool] of tools) {
		const annotations = {
			readOnlyHint: Boolean(tool.reads),
			destructiveHint: Boolean(tool.destructive),
			openWorldHint: false
		};
		server.registerTool(
			name,
			{ description: tool.about, inputSchema: published(tool), annotations },
			(args): CallToolResult => {
				const turn = play(tool, args);
				return {
					content: [{ type: 'text', text: JSON.stringify(turn) }],
					structuredContent: { ...turn },
					isError: turn.rejected !== undefined
				};
			}
		);
	}
	return server;
}
