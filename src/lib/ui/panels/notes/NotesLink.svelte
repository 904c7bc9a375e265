<script lang="ts">
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
</script>

<button type="button" class="btn grow" onclick={() => openPanel('notes')}>
	<Icon name="quill" size={18} />Maud's notes
</button>
