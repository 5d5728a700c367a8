// The renderer finds its bridge as it loads, so the host comes first.
import './host';
import '../main';
