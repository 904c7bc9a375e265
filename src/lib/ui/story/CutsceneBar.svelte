<script lang="ts">
	import { currentTelling } from '$lib/speech/views';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/ui/session';
	import WaitingChoices from './WaitingChoices.svelte';

	/** It has taken the place of other controls, on which a thumb may still be drumming. */
	const { interrupting }: { interrupting: boolean } = $props();
	const session = getSession();
</script>

<div
	class="gutter mx-auto flex max-h-[60dvh] min-h-[24dvh] w-full max-w-2xl flex-col justify-between gap-2 overflow-y-auto pt-1 pb-[max(12px,env(safe-area-inset-bottom))] wide:min-h-0 short:pb-1"
>
	<div><WaitingChoices /></div>
	<div class="flex flex-wrap items-center justify-between gap-x-3 px-1">
		<div class="flex-[1_1_8rem]">
			<h2 class="text-xl leading-tight italic short:text-base">
				{currentTelling(session.game.ctx)?.title || 'Heartwood'}
			</h2>
			<p class="text-sm text-faded short:hidden">Tap the scene to hurry a line.</p>
		</div>
		<button
			type="button"
			class="btn keyed relative px-6"
			aria-keyshortcuts={session.settings.shortcuts ? 'S' : undefined}
			onclick={() => session.send({ do: 'skip' })}
			{@attach interrupting && guardTaps}
		>
			Skip
		</button>
	</div>
</div>
