<script lang="ts">
	import { t } from '$lib/language';
	import { ROW } from '$lib/runtime/actions/panel-actions';
	import { press } from '$lib/ui/parts/press-action';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/runtime/session';

	const session = getSession();
	/** It comes back under the thumb that was on Next line. */
	const lightsUp = $derived(!session.view.house);
</script>

<nav
	aria-label={t('Panels')}
	class="grid grid-cols-[repeat(4,minmax(min-content,1fr))]"
	{@attach lightsUp && guardTaps('medium')}
>
	{#each ROW as action (action.id)}
		<button
			type="button"
			class="btn btn-quiet keyed relative min-h-[52px] flex-col gap-0 px-0 py-[2px] text-[min(0.875rem,5.8vmin)] wide:text-[min(0.875rem,max(1.7vw,15px))] -outline-offset-2 hover:border-line short:min-h-[44px]"
			data-row={action.id}
			aria-haspopup="dialog"
			aria-keyshortcuts={session.settings.shortcuts ? action.key : undefined}
			onclick={() => press(session, action)}
		>
			<span class="text-ember"><Icon name={action.icon} /></span>
			{t(action.label)}
		</button>
	{/each}
</nav>

<style>
	/* Beside its icon. The button has no outline, so a letter in its corner would seem to be the next one's. */
	.keyed[aria-keyshortcuts]::after {
		right: auto;
		left: calc(50% + 14px);
	}
</style>
