<script lang="ts">
	import { t } from '$lib/language';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { getSession } from '$lib/runtime/session';
	import EarlierLinesDialog from './EarlierLinesDialog.svelte';

	const { current }: { current?: string } = $props();
	const session = getSession();
	let open = $state(false);
</script>

<button
	type="button"
	class="btn absolute top-[8px] left-[max(8px,env(safe-area-inset-left))] z-10 rounded-full bg-night/80 p-0"
	aria-label={t('Earlier lines')}
	title={t('Earlier lines')}
	aria-haspopup="dialog"
	aria-keyshortcuts={session.settings.shortcuts ? 'J' : undefined}
	onclick={() => (open = true)}
>
	<Icon name="book" />
</button>
{#if open}<EarlierLinesDialog {current} onclose={() => (open = false)} />{/if}
