<script lang="ts">
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/ui/session';
	import { DOORS, isOpen } from './doors';

	const session = getSession();
	const id = $props.id();
	const choicesWait = $derived(
		Boolean(session.game.fact('unspent_points') || session.game.fact('vocation_choices'))
	);
</script>

<!-- Every door has its place from the start, so that a new one moves none of the others. -->
<nav
	aria-label="Panels"
	class="grid grid-cols-[repeat(auto-fit,minmax(2.75rem,1fr))] border-t border-line/70 pt-0.5"
>
	{#each DOORS as door (door.panel)}
		{@const calls = door.panel === 'character' && choicesWait}
		{#if isOpen(session.game, door)}
			<button
				type="button"
				class="appear btn btn-quiet keyed relative min-h-[50px] flex-col gap-0 px-0 py-1 text-xs text-faded -outline-offset-2 hover:border-transparent hover:text-paper short:min-h-[44px] short:py-0"
				aria-haspopup="dialog"
				aria-describedby={calls ? id : undefined}
				aria-keyshortcuts={session.settings.shortcuts ? door.key : undefined}
				onclick={() => openPanel(door.panel)}
			>
				<span class="relative">
					<Icon name={door.icon} />{#if calls}<span class="badge"></span>{/if}
				</span>
				{door.label}
			</button>
		{:else}
			<div></div>
		{/if}
	{/each}
	<span {id} hidden>You have something to choose.</span>
</nav>
