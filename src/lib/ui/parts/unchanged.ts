import { share } from '../../runtime/views/share';

/** For `$derived.by`: an equal result is the same object as the last, so nothing that reads it runs again. */
export function keepingUnchanged<T>(compute: () => T): () => T {
	let last: T | undefined;
	return () => (last = share(last, compute()));
}
