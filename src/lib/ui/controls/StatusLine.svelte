<script lang="ts">
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import { guardTaps } from '$lib/ui/parts/tap-guard';
	import { getSession } from '$lib/ui/session';
	import { statusOf } from './status';

	const session = getSession();
	const { text, button, alarming } = $derived(statusOf(session.game));
</script>

<div class="flex min-h-[max(44px,2.75rem)] flex-wrap items-center justify-end gap-x-2 pl-1">
	<p
		class={[
			'flex-[1_1_10rem] text-sm leading-[1.15] roomy:text-base',
			notice.text ? 'text-ember' : alarming ? 'text-danger' : 'text-faded italic'
		]}
	>
		{notice.text || (session.paused ? 'Paused. The day stands still.' : text)}
	</p>
	{#if session.paused}
		<button type="button" class="btn btn-primary text-sm" onclick={() => (session.paused = false)}>
			Play on
		</button>
	{:else if button}
		{#key button.label}
			<button
				type="button"
				class="appear btn keyed relative bg-transparent text-sm"
				aria-keyshortcuts={session.settings.shortcuts ? button.key : undefined}
				onclick={() => ('panel' in button ? openPanel(button.panel) : session.send(button.command))}
				{@attach guardTaps}
			>
				{button.label}
			</button>
		{/key}
	{/if}
</div>
