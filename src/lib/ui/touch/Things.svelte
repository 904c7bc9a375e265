<script lang="ts">
	import { natureOn } from '$lib/art/seasons/nature';
	import { lighting } from '$lib/art/valley/sky';
	import { sprawls } from '$lib/art/valley/blocking';
	import { marksOf, type Frame } from '$lib/art/valley/frame';
	import { own } from '$lib/kernel/values';
	import { t } from '$lib/language';
	import { POKE, RUB } from '$lib/runtime/actions/offered';
	import { getSession } from '$lib/runtime/session';
	import type { OfferedAction } from '$lib/runtime/views/valley';
	import type { Marks } from '$lib/ui/parts/boxes';
	import { press } from '$lib/ui/parts/press-action';
	import { keepingUnchanged } from '$lib/ui/parts/unchanged';
	import type { Gesture } from '$lib/ui/scene/gestures';
	import { placeButtons } from './figure-buttons';
	import { tick } from './haptics';
	import { captionFoot, inThePicture, layOut } from './layout';
	import Thing from './Thing.svelte';

	interface Props {
		figures: Marks;
		scenery: Marks;
		frame: Frame;
		/** A question's answers have the foreground. */
		choosing: boolean;
		ongesture: (gesture: Gesture, actor: string) => void;
	}

	const { figures, scenery, frame, choosing, ongesture }: Props = $props();
	const GESTURES: Record<string, Gesture> = { tree: 'rustle', maud: 'wobble' };
	const session = getSession();
	const { actions, hint, scene } = $derived(session.view.valley);
	const marked = $derived(hint.marked);
	const shown = $derived(inThePicture(actions, marked));
	const names = $derived.by(keepingUnchanged(() => shown.flatMap(({ on }) => on ?? [])));
	const drawings = $derived(placeButtons(names, figures, scenery, frame));
	const targets = $derived.by(keepingUnchanged(() => layOut(shown, marked, drawings, frame)));
	const wider = $derived.by(keepingUnchanged(() => marksOf(sprawls(scene), frame)));
	const nature = $derived(natureOn(scene.timeOfYear));

	function touch(action: OfferedAction): void {
		tick(action.refusal && !action.working ? 'refusal' : 'touch');
		if (action.on) ongesture(GESTURES[action.on] ?? 'nudge', action.on);
		press(session, action);
	}

	function rub(): void {
		tick('gain');
		press(session, actions.find(({ id }) => id === RUB.id) ?? RUB);
	}

	function hold(action: OfferedAction): void {
		const command = action.on === 'maud' ? POKE.command : action.subject?.command;
		if (!command) return;
		tick('gain');
		ongesture('wobble', 'maud');
		press(session, { ...POKE, command });
	}
</script>

<div
	role="group"
	aria-label={t('Actions')}
	class="papers absolute inset-0 isolate"
	style={lighting(scene.hour, scene.raining, nature)}
	data-focus-home
>
	{#each targets.filter(({ spot }) => !spot || !choosing) as target (target.action.id)}
		{@const { action, drawing } = target}
		<Thing
			{target}
			sprawl={drawing && own(wider, action.on ?? '')}
			urged={action.id === marked ? hint.text : undefined}
			foot={captionFoot(target, frame)}
			{nature}
			onrub={action.on === 'maud' ? rub : undefined}
			ontouch={() => touch(action)}
			onhold={() => hold(action)}
		/>
	{/each}
</div>
