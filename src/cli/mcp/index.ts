import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { openGame, type McpOptions } from './open-game';
import { createServer } from './server';

/** The game is opened first, so that a bad file or pack ends the command before any client waits on it. */
export function mcp(version: string, options: McpOptions): void {
	const play = openGame(options);
	serveStdio(() => createServer(version, play));
}
