<script lang="ts">
	import Actions from '$lib/ui/actions/Actions.svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/ui/session';
	import WaitingChoices from '$lib/ui/story/WaitingChoices.svelte';
	import PanelButtons from './PanelButtons.svelte';
	import Meters from './Meters.svelte';
	import Notes from './Notes.svelte';
	import RecentJournal from './RecentJournal.svelte';
	import StatusLine from './StatusLine.svelte';
	import Whereabouts from './Whereabouts.svelte';

	const { hidden }: { hidden: boolean } = $props();
	const session = getSession();
	const choosing = $derived(!hidden && session.game.fact('choosing'));
</script>

<div
	{hidden}
	class="gutter flex max-h-[calc(100dvh-min(12rem,45dvh))] *:shrink-0 shrink-0 flex-col overflow-y-auto pb-[env(safe-area-inset-bottom)] wide:max-h-none wide:w-[clamp(320px,46vw,28rem)] wide:border-l wide:border-line/60 wide:pt-5 wide:pl-[16px] short:pt-1"
	{@attach !hidden && guardTaps}
>
	<Whereabouts />
	<div class="px-1 pt-1 roomy:min-h-20 roomy:pt-3 short:pt-0"><Meters /></div>
	<div class="py-1 roomy:py-2.5 short:py-0"><StatusLine /></div>
	<Actions />
	<!-- Choices take the journal's place, not the actions': no tap that was meant for an action can land on one. -->
	<div class="relative flex min-h-[clamp(7.5rem,25dvh,16rem)] shrink-0 flex-col wide:min-h-auto wide:grow">
		{#if choosing}<div class="-mx-1 pt-1.5 wide:pt-4 short:pt-1"><WaitingChoices /></div>{/if}
		<div
			class={[
				'relative grow roomy:mt-3 roomy:mb-1',
				choosing ? 'min-h-px opacity-0 roomy:opacity-100' : 'min-h-16 short:min-h-10'
			]}
		>
			<RecentJournal />
			{#if !choosing}<Notes />{/if}
		</div>
		<div class={[choosing && 'hidden roomy:block']} {@attach !choosing && guardTaps}><PanelButtons /></div>
	</div>
</div>
