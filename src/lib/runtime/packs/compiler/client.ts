import known from 'virtual:heartwood/known';
import { withoutSharedFolders } from '$lib/authoring/file-names';
import type { OpenedPack } from '$lib/authoring/pack';
import type { CompiledPack } from '$lib/storage/database/records';
import type { SourceFile } from '$lib/story/source';
import { data } from '$lib/runtime/session/data';
import type { jobs, Report } from './jobs';
import type { Written } from './strings';
import { uploadsOf } from './uploads';

/** Far more than the largest pack needs on a slow phone. */
const TIMEOUT_SECONDS = 120;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Jobs run one at a time. A worker that fails or hangs is thrown away, and the next job gets a new one. */
function ask<Job extends keyof typeof jobs>(
	job: Job,
	...args: Parameters<(typeof jobs)[Job]>
): Promise<ReturnType<(typeof jobs)[Job]>> {
	const run = (): Promise<ReturnType<(typeof jobs)[Job]>> =>
		new Promise((resolve, reject) => {
			const fail = (message: string): void => {
				clearTimeout(timer);
				worker?.terminate();
				worker = undefined;
				reject(new Error(message));
			};
			const timer = setTimeout(
				fail,
				TIMEOUT_SECONDS * 1000,
				'The ink compiler took too long, and was stopped.'
			);
			worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
			worker.onerror = (event) => {
				event.preventDefault();
				fail(`The ink compiler stopped: ${event.message || 'it could not be loaded'}.`);
			};
			worker.onmessage = (event) => {
				clearTimeout(timer);
				resolve(event.data);
			};
			worker.postMessage({ job, args });
		});
	const answer = queue.then(run, run);
	queue = answer;
	return answer;
}

/** Decodes chosen or dropped files. Each path is the one inside its pack, without the zip or its top folder. */
export async function openFiles(
	name: string,
	files: readonly { path: string; file: File }[]
): Promise<OpenedPack> {
	const { sources, problems } = await ask('open', name, await uploadsOf(files));
	return { sources: withoutSharedFolders(sources), problems };
}

/** Compiles and checks a pack against the shipped stories, within the limits. */
export function compilePack(name: string, sources: readonly SourceFile[]): Promise<Report> {
	return ask(
		'check',
		name,
		sources.map(({ path, text }) => ({ path, text })),
		data,
		known
	);
}

export function recompilePack(name: string, sources: SourceFile[]): Promise<CompiledPack> {
	return ask('recompile', name, sources, data);
}

/** A pack's PO file for a language, with what it has translated so far. */
export function packStrings(sources: SourceFile[], language: string): Promise<Written> {
	return ask('packStrings', sources, language, data, known);
}

/** The game's PO files. `listed` is the text of studio/strings.json. */
export function gameStrings(listed: string, sources: SourceFile[], language: string): Promise<Written> {
	return ask('gameStrings', listed, sources, language);
}
