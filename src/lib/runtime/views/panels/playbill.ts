import type { Game } from '$lib/game/game';
import { list, t } from '$lib/language';
import { nameOf, WOODCUTTER } from '$lib/speech/cast/cast';
import { MANNEQUIN, namesakeOf, type Cast, type Part } from '$lib/speech/stage/casting';
import { playbill, recast, type BilledScene, type Playbill } from '$lib/speech/stage/playbill';
import { withArticle } from '../with-article';

export interface BilledPart extends Part {
	/** Who plays it, as the poster has it. */
	billing: string;
	/** Its actor has its name, and wears no costume. */
	isThemselves: boolean;
	/** What it still lacks, in words. */
	missing: string;
	/** Who could be given it, and the casting to wish for if they are. */
	choices: { actor: string; billing: string; cast: Cast }[];
}

export type Poster = Omit<BilledScene, 'parts'> & { parts: BilledPart[] };

/** `wishes` holds the casting that the player has asked for, by storylet. */
export function readPlaybill(
	{ ctx }: Game,
	wishes: Record<string, Cast>
): { scenes: Poster[]; performers: Playbill['performers'] } {
	const { scenes, actors, performers } = playbill(ctx, wishes);
	const billing = (actor?: string): string => {
		if (!actor) return t('Nobody yet');
		return t(actor === WOODCUTTER ? 'You' : actor === MANNEQUIN ? 'Mannequin' : nameOf(ctx.data.cast, actor));
	};
	const missing = ({ actor, keptFor, costume, hasCostume }: Part): string => {
		const name = ctx.data.items[costume]?.name;
		return list([
			...(actor ? [] : [t(keptFor === MANNEQUIN ? 'a mannequin' : 'an actor')]),
			...(hasCostume ? [] : [name ? withArticle(name) : t('the costume')])
		]);
	};
	const poster = (scene: BilledScene): Poster => ({
		...scene,
		parts: scene.parts.map((part) => ({
			...part,
			billing: billing(part.actor),
			isThemselves: !part.costume && namesakeOf(ctx.data, { name: part.role }) === (part.actor ?? ''),
			missing: missing(part),
			choices: actors.map((actor) => ({
				actor,
				billing: billing(actor),
				cast: recast(scene, part.role, actor)
			}))
		}))
	});
	return { scenes: scenes.map(poster), performers };
}
