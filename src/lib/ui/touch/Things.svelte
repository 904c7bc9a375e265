<script lang="ts">
	import type { Action } from '$lib/runtime/actions/action';
	import type { Guidance } from '$lib/runtime/actions/guidance';
	import { POKE } from '$lib/runtime/actions/offered';
	import { press, whyOff } from '$lib/ui/parts/press-action';
	import type { Box } from '$lib/art/paper/box';
	import type { Frame } from '$lib/art/valley/frame';
	import type { Gesture } from '$lib/ui/scene/gestures';
	import { getSession } from '$lib/runtime/session';
	import { tick } from './haptics';
	import type { Target } from './layout';
	import { subjectOf } from '$lib/runtime/actions/subject';
	import Thing from './Thing.svelte';

	interface Props {
		targets: Target[];
		sprawls: Map<string, Box>;
		guidance: Guidance;
		frame: Frame;
		ongesture: (gesture: Gesture, actor: string) => void;
	}

	const { targets, sprawls, guidance, frame, ongesture }: Props = $props();
	const session = getSession();
	const STIRS: Record<string, Gesture> = { tree: 'rustle', maud: 'wobble' };

	function touch(action: Action): void {
		tick(whyOff(session, action) && !action.working ? 'refusal' : 'touch');
		if (action.on) ongesture(STIRS[action.on] ?? 'nudge', action.on);
		press(session, action);
	}

	function hold(action: Action): void {
		const command = action.on === 'maud' ? POKE.command : subjectOf(session.game, action)?.command;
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
			urged={target.action === guidance.marked ? guidance.text : undefined}
			captioned={target.box.y + target.box.height > frame.horizon + 16}
			ontouch={touch}
			onhold={hold}
		/>
	{/each}
</div>
