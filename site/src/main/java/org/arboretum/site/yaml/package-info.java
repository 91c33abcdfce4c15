/** Parses YAML into nodes that know their lines, and gathers the content's problems. */
package org.arboretum.site.yaml;
