<script lang="ts">
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/ui/session';
	import { PANEL_BUTTONS, isOpen } from './panel-buttons';

	const session = getSession();
	const id = $props.id();
	const choicesWait = $derived(
		Boolean(session.game.fact('unspent_points') || session.game.fact('vocation_choices'))
	);
</script>

<!-- Every button has its place from the start, so that a new one moves none of the others. -->
<nav
	aria-label="Panels"
	class="grid grid-cols-[repeat(auto-fit,minmax(2.75rem,1fr))] border-t border-line/70 pt-0.5"
>
	{#each PANEL_BUTTONS as button (button.panel)}
		{@const calls = button.panel === 'character' && choicesWait}
		{#if isOpen(session.game, button)}
			<button
				type="button"
				class="appear btn btn-quiet keyed relative min-h-[50px] flex-col gap-0 px-0 py-1 text-xs text-faded -outline-offset-2 hover:border-transparent hover:text-paper short:min-h-[44px] short:py-0"
				aria-haspopup="dialog"
				aria-describedby={calls ? id : undefined}
				aria-keyshortcuts={session.settings.shortcuts ? button.key : undefined}
				onclick={() => openPanel(button.panel)}
			>
				<span class="relative">
					<Icon name={button.icon} />{#if calls}<span class="badge"></span>{/if}
				</span>
				{button.label}
			</button>
		{:else}
			<div></div>
		{/if}
	{/each}
	<span {id} hidden>You have something to choose.</span>
</nav>
