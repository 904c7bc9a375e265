import { Command, CommanderError } from 'commander';
import { UsageError, wholeNumber } from './usage';

const program = new Command('heartwood')
	.description('Serve Heartwood, and check and rehearse its stories.')
	.showHelpAfterError('Add --help to see the usage.')
	.exitOverride();

program
	.command('serve')
	.description('serve the built game on 127.0.0.1')
	.option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65535), 4173)
	.action(async (options) => (await import('./serve')).serve(options));

try {
	await program.parseAsync();
} catch (error) {
	if (error instanceof UsageError) console.error(`error: ${error.message}`);
	else if (!(error instanceof CommanderError)) throw error;
	process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
