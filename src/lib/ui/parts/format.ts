import { capitalise } from '../../kernel/wording';

/** A play has only an id: `winter_guest` is billed as "Winter Guest". */
export function playTitle(id: string): string {
	return id.split('_').map(capitalise).join(' ');
}
