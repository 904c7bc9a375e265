<script lang="ts">
	import type { OfferedAction } from '$lib/runtime/views/valley';
	import { POKE } from '$lib/runtime/actions/offered';
	import { press } from '$lib/ui/parts/press-action';
	import type { Box } from '$lib/art/paper/box';
	import type { Frame } from '$lib/art/valley/frame';
	import type { Gesture } from '$lib/ui/scene/gestures';
	import { getSession } from '$lib/runtime/session';
	import { tick } from './haptics';
	import type { Target } from './layout';
	import Thing from './Thing.svelte';

	interface Props {
		targets: Target[];
		sprawls: Map<string, Box>;
		frame: Frame;
		ongesture: (gesture: Gesture, actor: string) => void;
	}

	const { targets, sprawls, frame, ongesture }: Props = $props();
	const session = getSession();
	const { hint } = $derived(session.view.valley);
	const STIRS: Record<string, Gesture> = { tree: 'rustle', maud: 'wobble' };

	function touch(action: OfferedAction): void {
		tick(action.refusal && !action.working ? 'refusal' : 'touch');
		if (action.on) ongesture(STIRS[action.on] ?? 'nudge', action.on);
		press(session, action);
	}

	function hold(action: OfferedAction): void {
		const command = action.on === 'maud' ? POKE.command : action.subject?.command;
		if (!command) return;
		tick('gain');
		ongesture('wobble', 'maud');
		press(session, { ...POKE, command });
	}
</script>

<div role="group" aria-label="Actions" class="absolute inset-0 isolate" data-focus-home>
	{#each targets as target (target.action.id)}
		<Thing
			{target}
			sprawl={target.spot ? undefined : sprawls.get(target.action.on ?? '')}
			urged={target.action.id === hint.marked ? hint.text : undefined}
			captioned={target.box.y + target.box.height > frame.horizon + 16}
			ontouch={touch}
			onhold={hold}
		/>
	{/each}
</div>
