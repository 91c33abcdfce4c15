/** Makes a page's questions work, and keeps a package's score on its course platform. */
package org.arboretum.web.question;
