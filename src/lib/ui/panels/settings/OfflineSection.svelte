<script lang="ts">
	import { onMount } from 'svelte';
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import { updates, type CopyState } from '$lib/runtime/offline/updates.svelte';

	const WORDS: Record<CopyState, string> = {
		ready: msg('Ready to play offline: the whole game is on this device.'),
		checking: msg('Not yet known to work offline.'),
		fetching: msg('Not ready to play offline yet. The rest of the game is being fetched.'),
		unreachable: msg(
			'Not ready to play offline: part of the game did not arrive. It will be fetched when the connection is back.'
		),
		mismatch: msg(
			'Not ready to play offline: the site’s files do not match, as happens while it is being updated. The game will keep trying.'
		),
		full: msg('Not ready to play offline: this device’s storage is full.'),
		refused: msg(
			'This browser will not keep the game for offline play. Private windows and blocked cookies are the usual causes.'
		),
		insecure: msg('The game cannot be kept for offline play, because this site does not use HTTPS.')
	};

	// The browser may have emptied the copy since it was last looked at.
	onMount(() => void updates.look());
</script>

<section class="space-y-3">
	<h3 class="heading">{t('Offline')}</h3>
	<p aria-live="polite">
		{t(
			updates.waiting && updates.copy !== 'ready'
				? 'A new version is stored, and will play offline once you have updated to it.'
				: WORDS[updates.copy]
		)}
	</p>
</section>
