/** The stages of a build or a check, from a content folder to a site. */
package org.arboretum.site.build;
