<script lang="ts">
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/ui/session';
	import type { Action } from './action';
	import JobProgress from './JobProgress.svelte';

	const { action, onsent }: { action: Action; onsent?: () => void } = $props();
	const session = getSession();
	const id = $props.id();
	const reason = $derived(action.command && session.game.whyNot(action.command)?.message);
	/** Pressed, and its result is still being saved. */
	let sent = $state(false);
	const about = $derived(reason ?? action.call);

	function press(): void {
		if (action.working) return;
		if (reason) return notice.show(reason);
		notice.clear();
		if (action.panel) return openPanel(action.panel);
		if (!action.command) return;
		sent = true;
		void session.send(action.command).finally(() => (sent = false));
		onsent?.();
	}
</script>

<button
	type="button"
	class={[
		'btn keyed relative isolate size-full flex-col gap-0.5 overflow-hidden px-0.5 py-1 text-sm leading-[1.05]',
		(action.working || sent) && 'border-solid! border-ember! bg-raised! text-paper!',
		action.call && !reason && 'border-ember'
	]}
	aria-disabled={Boolean(reason)}
	aria-describedby={about && id}
	aria-keyshortcuts={session.settings.shortcuts ? action.key : undefined}
	title={about}
	onclick={press}
>
	{#if action.working}<JobProgress />{/if}
	<span class={['relative', (!reason || action.working) && 'text-ember']} aria-hidden="true">
		<Icon name={action.icon} />
		{#if action.tally}
			<span class="absolute bottom-0 left-full pl-0.5 text-xs leading-none text-faded lining-nums">
				{action.tally}
			</span>
		{/if}
		{#if action.call && !reason}<span class="badge"></span>{/if}
	</span>
	<span class="max-w-full">{action.label}</span>
</button>
<span {id} hidden>{about}</span>
