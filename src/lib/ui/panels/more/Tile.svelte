<script lang="ts">
	import { t } from '$lib/language';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/runtime/session';
	import type { OfferedAction } from '$lib/runtime/views/valley';
	import { press } from '$lib/ui/parts/press-action';

	const { action, onsent }: { action: OfferedAction; onsent: () => void } = $props();
	const session = getSession();
	const id = $props.id();
	const reason = $derived(action.refusal);
	const note = $derived(reason ?? action.call);
	const about = $derived(note && t(note));
</script>

<button
	type="button"
	class="btn keyed relative flex-col gap-0.5 px-1 py-1.5 text-sm leading-[1.05]"
	aria-disabled={Boolean(reason)}
	aria-describedby={about && id}
	aria-keyshortcuts={session.settings.shortcuts ? action.key : undefined}
	title={about}
	onclick={() => press(session, action) && onsent()}
>
	<span class={['relative', !reason && 'text-ember']}>
		<Icon name={action.icon} />
		{#if action.call && !reason}<span class="badge"></span>{/if}
	</span>
	{t(action.label)}
	<span {id} hidden>{about}</span>
</button>
